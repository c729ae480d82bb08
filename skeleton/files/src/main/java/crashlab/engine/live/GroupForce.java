package crashlab.engine.live;

import java.util.OptionalLong;

/**
 * Shares log forces among threads. Whoever finds no force under way does one, for all requests so far. Those that
 * arrive meanwhile form the next group, so no timer is needed and a lone commit never waits for company.
 */
final class GroupForce {
    private final Runnable force;
    private long requested;
    private long served;
    private long forces;
    private boolean forcing;

    GroupForce(Runnable force) {
        this.force = force;
    }

    /** Asks that all that is on the log device now become durable. */
    synchronized void request() {
        requested++;
    }

    /** What to wait for, to be sure of every request so far. */
    synchronized long ticket() {
        return requested;
    }

    synchronized long forces() {
        return forces;
    }

    void await(long ticket) {
        OptionalLong group = lead(ticket);
        if (group.isPresent()) {
            boolean forced = false;
            try {
                force.run();
                forced = true;
            } finally {
                finish(group.getAsLong(), forced);
            }
        }
    }

    /** The last request that this thread must force, or none if another's force has served the ticket. */
    private synchronized OptionalLong lead(long ticket) {
        boolean interrupted = false;
        while (forcing && served < ticket) {
            try {
                wait();
            } catch (InterruptedException e) {
                // The COMMIT is in the log already, so there is no way back.
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (served >= ticket) {
            return OptionalLong.empty();
        }
        forcing = true;
        return OptionalLong.of(requested);
    }

    private synchronized void finish(long group, boolean forced) {
        if (forced) {
            served = group;
            forces++;
        }
        forcing = false;
        notifyAll();
    }
}
