package dev.splitq.internal.engine;

import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.spending.Account;
import dev.splitq.internal.spending.Allowance;
import dev.splitq.internal.spending.CallLease;
import dev.splitq.internal.spending.Usage;
import java.util.Optional;

/** The default {@link Executor}: the search calls the backends from this machine's threads. */
final class ThreadExecutor implements Executor {
    private final Dispatcher dispatcher;
    private final Stopper stopper;
    private final CallLease lease;

    ThreadExecutor(Dispatcher dispatcher, Stopper stopper, Allowance allowance, Usage earlier) {
        this.dispatcher = dispatcher;
        this.stopper = stopper;
        this.lease = new CallLease(allowance, earlier);
    }

    @Override
    public Sampler sampler() {
        return dispatcher;
    }

    @Override
    public void journal(Runnable save) {
        stopper.beforeEachCall(call -> lease.cover(call, save));
    }

    @Override
    public Account account() {
        return lease.account(Usage.of(dispatcher));
    }

    @Override
    public Optional<String> failure() {
        return dispatcher.failure();
    }

    @Override
    public void close() {}
}
