package imes.ui;

import imes.io.scenario.Sample;
import imes.ui.document.FileViewModel;
import imes.ui.document.Recovery;
import imes.ui.export.ExportViewModel;
import imes.ui.headline.HeadlineViewModel;
import imes.ui.items.ItemsViewModel;
import imes.ui.savings.SavingsViewModel;
import imes.ui.schedule.ScheduleViewModel;
import imes.ui.support.Background;
import imes.ui.support.Prompts;
import imes.ui.support.Settings;
import imes.ui.workspace.Document;
import imes.ui.workspace.Overviews;
import imes.ui.workspace.Workspace;

/** The view models that the whole window shares. A page makes its own when it is first shown. */
public record MainViewModel(
        Workspace workspace,
        FileViewModel files,
        ItemsViewModel items,
        ExportViewModel exports,
        Overviews overviews,
        HeadlineViewModel headline,
        SavingsViewModel savings,
        ScheduleViewModel schedule) {
    public static MainViewModel of(Background background, Prompts prompts, Settings settings, Recovery recovery) {
        Workspace workspace = new Workspace(new Document(Sample.KIM_TABLE_1.read()), background, prompts, settings);
        Overviews overviews = new Overviews(workspace);
        HeadlineViewModel headline = new HeadlineViewModel(overviews);
        return new MainViewModel(
                workspace,
                new FileViewModel(workspace, recovery),
                new ItemsViewModel(workspace),
                new ExportViewModel(workspace),
                overviews,
                headline,
                new SavingsViewModel(workspace, headline.stale()),
                new ScheduleViewModel(workspace));
    }
}
