package imes.work;

import java.util.concurrent.ThreadFactory;

/** Threads for background work. */
public final class Threads {
    private Threads() {}

    /** Makes threads that never keep the process alive. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
