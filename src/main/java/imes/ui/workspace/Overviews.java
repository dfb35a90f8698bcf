package imes.ui.workspace;

import imes.analysis.overview.Overview;
import imes.analysis.overview.Trial;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.work.Cancellation;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sets a plan against today's stock once, for the headline and the pages that all ask for the same. */
public final class Overviews {
    private final Workspace workspace;
    private List<Object> madeFor = List.of();
    private Optional<Reading> made = Optional.empty();

    /** An overview, with the notices about what the tables state and the plan does not use. */
    public record Reading(Overview overview, List<String> notices) {
        public int concerns() {
            return overview.concerns().size() + notices.size();
        }
    }

    public Overviews(Workspace workspace) {
        this.workspace = workspace;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Call it on the window's thread, and run what it returns on another. */
    public Function<Progress, Reading> of(Result result) {
        Draft draft = workspace.draft();
        SolverOptions options = workspace.options();
        Optional<Trial> trial = workspace.document().trial();
        return progress -> compute(draft, trial, result, options, progress);
    }

    private synchronized Reading compute(
            Draft draft, Optional<Trial> trial, Result result, SolverOptions options, Progress progress) {
        Cancellation.check();
        List<Object> wanted = List.of(options, result, draft, trial);
        if (!wanted.equals(madeFor)) {
            made = Optional.of(new Reading(
                    Overview.of(draft, trial, result, options, progress).withoutEmptyShelves(),
                    Inputs.of(draft)
                            .only(result.items().stream()
                                    .map(item -> item.item().name())
                                    .toList())
                            .notices()));
            madeFor = wanted;
        }
        return made.orElseThrow();
    }
}
