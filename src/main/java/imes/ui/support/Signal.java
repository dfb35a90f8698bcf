package imes.ui.support;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An event with no value. It holds its listeners strongly, so none stops after garbage collection. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** Listens, and runs the listener once now. */
    public void follow(Runnable listener) {
        listen(listener);
        listener.run();
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
