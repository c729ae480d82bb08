package crashlab.grading.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.ToolException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of the JDK's compiler, from memory to memory. */
final class Javac {
    private static final int RELEASE = 17;
    private static final int MAX_MESSAGE = 500;
    private static final int MAX_SOURCE_LINE = 160;

    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Map<SourceFile, List<String>> errors = new LinkedHashMap<>();

    Javac(List<SourceFile> files, Path classPath) {
        if (!Files.isReadable(classPath)) {
            throw new ToolException(classPath + " has gone; is the temporary folder being cleaned?");
        }
        StringWriter crashReport = new StringWriter();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-nowarn", "-Xlint:none"));
        if (Runtime.version().feature() != RELEASE) {
            Collections.addAll(options, "--release", Integer.toString(RELEASE));
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager standard = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            standard.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(classPath));
            standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            List<Input> inputs = files.stream().map(Input::new).toList();
            boolean compiled = files.isEmpty()
                    || compiler.getTask(crashReport, new Outputs(standard), diagnostics, options, null, inputs)
                            .call();
            if (crashReport.toString().contains(OutOfMemoryError.class.getName())) {
                throw new ToolException("the compiler ran out of memory");
            }
            diagnostics.getDiagnostics().stream()
                    .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                    .forEach(this::note);
            if (!compiled && errors.isEmpty()) {
                throw new SubmissionException(
                        "The compiler gave up on these files; an expression may be nested too deeply.");
            }
        } catch (IllegalArgumentException e) {
            // Some JREs carry the compiler, but not what it needs to compile for another release.
            throw new ToolException(
                    "grading needs a full JDK, version 17 or later; the compiler says: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new ToolException("the compiler could not read " + classPath, e);
        }
    }

    Map<String, byte[]> classes() {
        return classes;
    }

    /** The errors of each file that has any. */
    Map<SourceFile, List<String>> errors() {
        return errors;
    }

    private void note(Diagnostic<? extends JavaFileObject> error) {
        if (!(error.getSource() instanceof Input input)) {
            throw new ToolException("the compiler failed: " + error.getMessage(Locale.ROOT));
        }
        String line = input.file
                .text()
                .lines()
                .skip(Math.max(0, error.getLineNumber() - 1))
                .findFirst()
                .orElse("")
                .strip();
        errors.computeIfAbsent(input.file, file -> new ArrayList<>())
                .add(input.file.fileName() + ":" + error.getLineNumber() + ": "
                        + Excerpt.of(error.getMessage(Locale.ROOT), MAX_MESSAGE) + "\n    "
                        + Excerpt.of(line, MAX_SOURCE_LINE));
    }

    private static URI uri(String name) {
        try {
            return new URI("memory", null, "/" + name, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static final class Input extends SimpleJavaFileObject {
        private final SourceFile file;

        Input(SourceFile file) {
            super(uri(file.className().replace('.', '/') + "/" + file.fileName()), Kind.SOURCE);
            this.file = file;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.text();
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return wanted == Kind.SOURCE && simpleName.equals(file.typeName());
        }
    }

    private final class Outputs extends ForwardingJavaFileManager<StandardJavaFileManager> {
        Outputs(StandardJavaFileManager standard) {
            super(standard);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(uri(name), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
