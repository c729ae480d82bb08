package crashlab.replay.sandbox;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Which classes and members of the JDK and the engine student code may use. */
final class AllowList {
    private static final Set<String> PACKAGES = words("""
            java/util java/util/function java/util/stream java/util/regex java/util/concurrent/atomic java/math
            java/nio java/nio/charset java/lang/annotation crashlab/engine crashlab/engine/buffer
            crashlab/engine/device crashlab/engine/lock crashlab/engine/log crashlab/engine/recovery
            crashlab/engine/table
            crashlab/engine/classic crashlab/engine/records""");

    private static final Set<String> CLASSES = inPackages(Map.of(
            "java/lang", """
                    Object String StringBuilder StringBuffer CharSequence Appendable Comparable Iterable Runnable
                    AutoCloseable Cloneable Enum Record Number Boolean Byte Character Short Integer Long Float Double
                    Void Math StrictMath Throwable StackTraceElement""",
            "java/io", """
                    ByteArrayInputStream ByteArrayOutputStream DataInputStream DataOutputStream DataInput DataOutput
                    InputStream OutputStream BufferedInputStream BufferedOutputStream StringWriter Closeable Flushable
                    Serializable PrintStream IOException EOFException UncheckedIOException""",
            "java/util/zip", "CRC32 CRC32C Adler32 Checksum",
            "java/text", "MessageFormat",
            "java/time",
                    "Instant Duration LocalDate LocalTime LocalDateTime format/DateTimeFormatter temporal/ChronoUnit",
            "java/util/concurrent", """
                    ConcurrentMap ConcurrentHashMap ConcurrentHashMap$KeySetView ConcurrentNavigableMap
                    ConcurrentSkipListMap ConcurrentSkipListSet ConcurrentLinkedQueue ConcurrentLinkedDeque
                    CopyOnWriteArrayList CopyOnWriteArraySet Callable""",
            "java/util/concurrent/locks", """
                    Lock ReentrantLock ReadWriteLock ReentrantReadWriteLock ReentrantReadWriteLock$ReadLock
                    ReentrantReadWriteLock$WriteLock""",
            "java/util/logging", "Level",
            // What the compiler emits for lambdas, string concatenation, records and switches.
            "java/lang/invoke", "LambdaMetafactory StringConcatFactory SerializedLambda",
            "java/lang/runtime", "ObjectMethods SwitchBootstraps"));

    /** Classes of which only these members are allowed. They cannot be extended. */
    private static final Map<String, Set<String>> ONLY = Map.of(
            "java/lang/System",
            words("out err arraycopy lineSeparator identityHashCode getProperty getenv nanoTime currentTimeMillis"),
            "java/util/Date",
            words("<init> getTime before after compareTo equals hashCode toString toInstant"),
            "java/util/UUID",
            words("randomUUID compareTo equals hashCode toString"),
            "java/util/concurrent/TimeUnit",
            words("NANOSECONDS MICROSECONDS MILLISECONDS SECONDS convert toNanos toMicros toMillis toSeconds"),
            "java/lang/Class",
            words("getName getSimpleName getTypeName toString isInstance cast desiredAssertionStatus"),
            "java/util/Locale",
            words("ROOT US UK ENGLISH"),
            "java/util/logging/Logger",
            words("getLogger getGlobal isLoggable getLevel setLevel log severe warning info config fine finer finest"));

    private static final Pattern OUTSIDE_WORLD =
            Pattern.compile("java/util/(Timer|ServiceLoader|\\w*ResourceBundle|Formatter|Scanner"
                    + "|Date|\\w*Calendar|\\w*TimeZone|UUID|Properties|WeakHashMap"
                    + "|SplittableRandom|concurrent/atomic/\\w*FieldUpdater).*");
    private static final Pattern THREADING = Pattern.compile("parallel(Stream|Sort|Prefix|SetAll)?\\(.*|(wait|notify"
            + "|notifyAll)\\((J|JI)?\\)V|newCondition\\(\\).*");
    // Any other way to ask for the time has a stand-in.
    private static final Pattern NOT_REPEATABLE = Pattern.compile("java/time/\\w+\\.now\\(L.*");
    private static final Pattern CONCURRENT_BULK =
            Pattern.compile("(forEach|search|reduce)\\w*\\(JLjava/util/function/.*");

    private AllowList() {}

    static boolean allowsType(String type) {
        String inPackage = type.substring(0, Math.max(0, type.lastIndexOf('/')));
        boolean standardThrowable =
                inPackage.equals("java/lang") && (type.endsWith("Exception") || type.endsWith("Error"));
        return standardThrowable
                || CLASSES.contains(type)
                || ONLY.containsKey(type)
                || (PACKAGES.contains(inPackage) && !OUTSIDE_WORLD.matcher(type).matches());
    }

    static boolean allowsExtending(String type) {
        return allowsType(type) && !ONLY.containsKey(type);
    }

    static boolean allowsMember(String owner, String name, String descriptor) {
        Set<String> only = ONLY.get(owner);
        return allowsType(owner)
                && (only == null || only.contains(name))
                && allowsInherited(name, descriptor)
                && !NOT_REPEATABLE.matcher(owner + "." + name + descriptor).matches()
                && !(owner.equals("java/io/PrintStream") && name.equals("<init>"));
    }

    /** For a member that a student's class may have inherited from any allowed class. */
    static boolean allowsInherited(String name, String descriptor) {
        return !THREADING.matcher(name + descriptor).matches()
                && !CONCURRENT_BULK.matcher(name + descriptor).matches();
    }

    /** Why something is refused, in a few words. */
    static String reason(String what) {
        if (what.matches("java\\.time\\..*|.*(Random|Calendar|TimeZone|Date|UUID)\\b.*")) {
            return "a run must be repeatable; System.nanoTime(), Instant.now() and new Random() are, in the tests";
        } else if (what.matches(".*(Thread|concurrent|Timer|parallel|wait|notify).*")) {
            return "threads and waiting are not allowed";
        } else if (what.matches(".*(exit|Runtime|Process).*")) {
            return "ending the JVM or starting a process is not allowed";
        } else if (what.matches(".*(reflect|invoke|Class|Unsafe|Module|StackWalker).*")) {
            return "reflection is not allowed";
        } else if (what.matches(".*(Logger|logging).*")) {
            return "print, or use the plain calls of java.util.logging.Logger, such as info";
        } else if (what.matches("java\\.(io|nio|net)\\..*")) {
            return "files and sockets are not allowed: use the engine's devices";
        }
        return what.startsWith("crashlab.")
                ? "that part of the kit is not for solutions"
                : "it is not on the allow-list";
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    private static Set<String> inPackages(Map<String, String> namesByPackage) {
        Set<String> types = new HashSet<>();
        namesByPackage.forEach((inPackage, names) -> words(names).forEach(name -> types.add(inPackage + "/" + name)));
        return types;
    }
}
