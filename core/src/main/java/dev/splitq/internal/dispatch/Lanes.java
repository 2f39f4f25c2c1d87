package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The backends that a run has opened, each once whatever its roles. Thread-safe. */
final class Lanes implements AutoCloseable {
    private final Settings settings;
    private final Stopper stopper;
    private final Notices notices;
    private final Journals journals;
    private final List<Lane> opened = new CopyOnWriteArrayList<>();

    Lanes(Settings settings, Stopper stopper, Notices notices, Journals journals) {
        this.journals = journals;
        this.settings = settings;
        this.stopper = stopper;
        this.notices = notices;
    }

    /** Returns a backend's lane, and opens the backend if this is its first use. */
    synchronized Lane open(Selection.Choice choice) {
        for (Lane lane : opened) {
            if (lane.name().equals(choice.backend().name())) {
                return lane;
            }
        }
        Lane lane = new Lane(new Handle(choice.backend(), context(choice), stopper), settings, stopper);
        opened.add(lane);
        return lane;
    }

    /** Throws if a backend says that it is not ready, without opening it. */
    void checkReady(Selection.Choice choice) {
        Handle.checkReady(choice.backend(), context(choice), stopper);
    }

    /** Returns the lanes in the order in which they were opened. */
    List<Lane> all() {
        return opened;
    }

    private Context context(Selection.Choice choice) {
        return new Context(choice, settings, notices::warn, journals);
    }

    @Override
    public void close() {
        opened.forEach(lane -> lane.handle().close());
    }
}
