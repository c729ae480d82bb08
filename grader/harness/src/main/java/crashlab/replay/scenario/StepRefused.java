package crashlab.replay.scenario;

import crashlab.replay.text.InputException;

/** A step cannot stand where it is. Random scripts are made by trial and error, so it has no stack trace to pay for. */
final class StepRefused extends InputException {
    private static final long serialVersionUID = 1;

    StepRefused(String why) {
        super(why);
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
