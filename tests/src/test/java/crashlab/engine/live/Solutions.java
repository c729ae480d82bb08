package crashlab.engine.live;

import crashlab.aries.AriesAnalysis;
import crashlab.aries.AriesForward;
import crashlab.aries.AriesLogManager;
import crashlab.aries.AriesRedo;
import crashlab.aries.AriesUndo;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Function;

/** The reference solution, and ways to change it. */
public final class Solutions {
    public static final RecoveryCode REFERENCE = new RecoveryCode(
            AriesLogManager::new, AriesForward::new, AriesAnalysis::new, AriesRedo::new, AriesUndo::new);

    private Solutions() {}

    /** Stands around each call of forward processing. */
    public interface Around {
        void call(String method, Object[] arguments, RecoveryContext engine, Runnable reference);
    }

    public static RecoveryCode withForward(Around around) {
        Function<RecoveryContext, ForwardProcessing> forward = engine -> {
            ForwardProcessing reference = REFERENCE.forward().apply(engine);
            return (ForwardProcessing) Proxy.newProxyInstance(
                    Solutions.class.getClassLoader(),
                    new Class<?>[] {ForwardProcessing.class},
                    (proxy, method, arguments) -> {
                        around.call(method.getName(), arguments, engine, () -> invoke(method, reference, arguments));
                        return null;
                    });
        };
        return new RecoveryCode(REFERENCE.log(), forward, REFERENCE.analysis(), REFERENCE.redo(), REFERENCE.undo());
    }

    private static void invoke(Method method, Object target, Object[] arguments) {
        try {
            method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }
}
