package imes.ui.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Runs work off the window's thread, and knows what is running. Tests give it executors that they control. */
public final class Background {
    private final Executor workers;
    private final Executor window;
    private final Runnable giveWay;
    private final Map<Job, Activity> running = new LinkedHashMap<>();
    private final ObjectProperty<Optional<Activity>> current = new SimpleObjectProperty<>(Optional.empty());

    /** One running job, as the status bar shows it. */
    public record Activity(String label, double share, boolean cancellable) {}

    /** {@code giveWay} is run by long work between its steps, and may hold it. */
    public Background(Executor workers, Executor window, Runnable giveWay) {
        this.giveWay = giveWay;
        this.workers = workers;
        this.window = window;
    }

    public Job job() {
        return new Job(this, true);
    }

    /** For work that must finish, such as a save. */
    public Job unstoppableJob() {
        return new Job(this, false);
    }

    /** The job that has run longest. */
    public ObservableValue<Optional<Activity>> current() {
        return current;
    }

    public void cancelAll() {
        List.copyOf(running.keySet()).forEach(Job::cancel);
    }

    public void onWindow(Runnable action) {
        window.execute(action);
    }

    /** For work that fills every processor, to call between its steps. */
    public void giveWay() {
        giveWay.run();
    }

    public void onWorker(Runnable action) {
        workers.execute(action);
    }

    void report(Job job, Optional<Activity> activity) {
        activity.ifPresentOrElse(now -> running.put(job, now), () -> running.remove(job));
        current.set(running.values().stream().findFirst());
    }
}
