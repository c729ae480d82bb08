package crashlab.replay.junit;

import java.util.Comparator;
import org.junit.jupiter.api.MethodDescriptor;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.MethodOrdererContext;

/** Runs a class's tests in the order of their numbers, which is from easy to hard. */
public final class ByNumber implements MethodOrderer {
    @Override
    public void orderMethods(MethodOrdererContext context) {
        context.getMethodDescriptors().sort(Comparator.comparing(ByNumber::number));
    }

    private static String number(MethodDescriptor method) {
        return method.findAnnotation(GradedTest.class).map(GradedTest::number).orElse("");
    }
}
