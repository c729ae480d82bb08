package crashlab.tools;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Derives the students' stubs from the reference. A region between {@code // BEGIN SOLUTION} and
 * {@code // END SOLUTION} is left out; if the first marker names a method, a line that throws takes its place. It
 * uses only the JDK, so that it runs as a source file before a new module can be built.
 */
public final class Stubs {
    private static final Pattern REGION =
            Pattern.compile("(?ms)^( *)// BEGIN SOLUTION(?: (\\w+))?\n.*?// END SOLUTION\n");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import [\\w.]+\\.(\\w+);\n");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern LINK = Pattern.compile("\\{@link (\\w+)");
    private static final String STUB_IMPORT = "import crashlab.engine.NotImplementedException;\n";

    private Stubs() {}

    /** Rewrites the skeleton's stubs. The argument is the project's folder. */
    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<Path, String> stub : derive(Path.of(arguments[0])).entrySet()) {
            Files.createDirectories(stub.getKey().getParent());
            Files.writeString(stub.getKey(), stub.getValue());
        }
    }

    /** What each stub file should hold, by its path. */
    public static Map<Path, String> derive(Path project) throws IOException {
        Path solution = project.resolve("solution");
        Map<Path, String> stubs = new TreeMap<>();
        try (Stream<Path> files = Files.walk(solution)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                String className = file.getFileName().toString().replace(".java", "");
                stubs.put(
                        project.resolve("skeleton").resolve(solution.relativize(file)),
                        stub(className, Files.readString(file)));
            }
        }
        return stubs;
    }

    private static String stub(String className, String source) {
        String stub = REGION.matcher(source)
                .replaceAll(region -> region.group(2) == null
                        ? ""
                        : region.group(1) + "throw new NotImplementedException(\"" + className + "." + region.group(2)
                                + "\");\n");
        if (stub.equals(source)) {
            return source;
        }
        // A region that is left out must leave no blank line that the formatter would remove.
        String bare = IMPORT.matcher(stub).replaceAll("").replaceFirst("\n\n}\n$", "\n}\n");
        String used = COMMENT.matcher(bare).replaceAll("")
                + LINK.matcher(bare).results().map(link -> " " + link.group(1)).collect(joining());
        Set<String> imports = new TreeSet<>(Set.of(STUB_IMPORT));
        IMPORT.matcher(stub)
                .results()
                .filter(line -> Pattern.compile("\\b" + line.group(1) + "\\b")
                        .matcher(used)
                        .find())
                .forEach(line -> imports.add(line.group()));
        return bare.replaceFirst(";\n\n", ";\n\n" + String.join("", imports));
    }
}
