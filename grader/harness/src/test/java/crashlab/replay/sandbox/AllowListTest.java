package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # type                                                | may be used | may be extended
            java/lang/Object                                      | true  | true
            java/lang/IllegalStateException                       | true  | true
            java/lang/AssertionError                              | true  | true
            java/util/TreeMap                                     | true  | true
            java/util/Map$Entry                                   | true  | true
            java/util/stream/Collector                            | true  | true
            java/math/BigInteger                                  | true  | true
            java/nio/ByteBuffer                                   | true  | true
            java/io/ByteArrayOutputStream                         | true  | true
            java/util/zip/CRC32                                   | true  | true
            java/util/concurrent/ConcurrentHashMap                | true  | true
            java/util/concurrent/atomic/AtomicLong                | true  | true
            java/util/concurrent/locks/ReentrantLock              | true  | true
            crashlab/engine/log/LogManager                        | true  | true
            java/lang/System                                      | true  | false
            java/util/logging/Logger                              | true  | false
            java/lang/Thread                                      | false | false
            java/lang/ClassLoader                                 | false | false
            java/lang/reflect/InvocationTargetException           | false | false
            java/io/File                                          | false | false
            java/nio/file/Path                                    | false | false
            java/util/zip/ZipFile                                 | false | false
            java/util/Scanner                                     | false | false
            java/util/TimerTask                                   | false | false
            java/util/GregorianCalendar                           | false | false
            java/util/WeakHashMap                                 | false | false
            java/util/concurrent/atomic/AtomicIntegerFieldUpdater | false | false
            crashlab/engine/file/DatabaseFolder                   | false | false
            crashlab/replay/sandbox/Hooks                         | false | false
            InNoPackage                                           | false | false
            """)
    void aTypeIsAllowedOnlyIfItStaysInsideTheRun(String type, boolean used, boolean extended) {
        assertThat(AllowList.allowsType(type)).as("may be used").isEqualTo(used);
        assertThat(AllowList.allowsExtending(type)).as("may be extended").isEqualTo(extended);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java/lang/System         | out           | Ljava/io/PrintStream;                 | true
            java/lang/System         | in            | Ljava/io/InputStream;                 | false
            java/lang/System         | lineSeparator | ()Ljava/lang/String;                  | true
            java/lang/System         | exit          | (I)V                                  | false
            java/lang/Class          | getSimpleName | ()Ljava/lang/String;                  | true
            java/lang/Class          | newInstance   | ()Ljava/lang/Object;                  | false
            java/util/Locale         | ROOT          | Ljava/util/Locale;                    | true
            java/util/Locale         | setDefault    | (Ljava/util/Locale;)V                 | false
            java/lang/Math           | abs           | (I)I                                  | true
            java/lang/StrictMath     | random        | ()D                                   | true
            java/util/Random         | <init>        | (J)V                                  | true
            java/util/Random         | <init>        | ()V                                   | true
            java/util/Collections    | shuffle       | (Ljava/util/List;Ljava/util/Random;)V | true
            java/util/Collections    | shuffle       | (Ljava/util/List;)V                   | true
            java/time/LocalTime      | now           | (Ljava/time/Clock;)Ljava/time/LocalTime; | false
            java/util/concurrent/TimeUnit | sleep    | (J)V                                  | false
            java/io/PrintStream      | println       | (Ljava/lang/String;)V                 | true
            java/io/PrintStream      | <init>        | (Ljava/lang/String;)V                 | false
            java/util/Arrays         | sort          | ([I)V                                 | true
            java/util/Arrays         | parallelSort  | ([I)V                                 | false
            java/lang/Thread         | toString      | ()Ljava/lang/String;                  | false
            """)
    void anAllowedClassCanHaveRefusedMembers(String owner, String name, String descriptor, boolean allowed) {
        assertThat(AllowList.allowsMember(owner, name, descriptor)).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wait           | (JI)V                                    | false
            notifyAll      | ()V                                      | false
            parallelStream | ()Ljava/util/stream/Stream;              | false
            newCondition   | ()Ljava/util/concurrent/locks/Condition; | false
            forEach        | (JLjava/util/function/BiConsumer;)V      | false
            forEach        | (Ljava/util/function/BiConsumer;)V       | true
            notify         | (Ljava/lang/String;)V                    | true
            parallelLines  | ()I                                      | true
            """)
    void aMemberThatMayBeInheritedIsJudgedByItsSignature(String name, String descriptor, boolean allowed) {
        assertThat(AllowList.allowsInherited(name, descriptor)).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java.lang.Thread.start            | threads and waiting
            java.util.Timer                   | threads and waiting
            java.lang.Object.wait             | threads and waiting
            java.lang.System.exit             | ending the JVM
            java.lang.ProcessBuilder          | starting a process
            java.lang.Class.forName           | reflection
            java.lang.reflect.Field.get       | reflection
            java.io.FileReader                | use the engine's devices
            java.net.Socket                   | files and sockets
            java.time.Clock.systemUTC         | a run must be repeatable
            java.util.concurrent.ThreadLocalRandom | new Random()
            java.util.UUID.fromString         | a run must be repeatable
            crashlab.replay.run.Machine.phase | not for solutions
            java.lang.System.setProperty      | not on the allow-list
            """)
    void aRefusalGivesItsReason(String what, String reason) {
        assertThat(AllowList.reason(what)).contains(reason);
    }
}
