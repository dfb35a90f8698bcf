package imes.ui;

import imes.io.scenario.Sample;
import imes.ui.document.FileViewModel;
import imes.ui.document.Recovery;
import imes.ui.export.ExportViewModel;
import imes.ui.items.ItemsViewModel;
import imes.ui.support.Background;
import imes.ui.support.Prompts;
import imes.ui.support.Settings;
import imes.ui.workspace.Document;
import imes.ui.workspace.Workspace;

/** All the view models of one window. */
public record MainViewModel(Workspace workspace, FileViewModel files, ItemsViewModel items, ExportViewModel exports) {

    public MainViewModel(Background background, Prompts prompts, Settings settings, Recovery recovery) {
        this(new Workspace(new Document(Sample.KIM_TABLE_1.read()), background, prompts, settings), recovery);
    }

    private MainViewModel(Workspace workspace, Recovery recovery) {
        this(
                workspace,
                new FileViewModel(workspace, recovery),
                new ItemsViewModel(workspace),
                new ExportViewModel(workspace));
    }
}
