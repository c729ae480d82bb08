package crashlab.writtenlogs;

import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.writtenlogs.aries.AriesFamily;
import crashlab.writtenlogs.classic.ClassicFamily;
import crashlab.writtenlogs.family.LogFamily;

/** Finds the family that a method's logs belong to. */
public final class LogFamilies {
    private LogFamilies() {}

    public static LogFamily<?> of(RecoveryMethod method, Catalog catalog) {
        return method instanceof ClassicMethod classic ? new ClassicFamily(classic, catalog) : new AriesFamily(method);
    }
}
