package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Lsn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles small submissions in memory. Each is the one file Sample.java in the package {@code sample}. */
final class Samples {
    static final Part PART = new Part("redo", "sample.Sample", Supplier.class, List.of());

    // It shares the sample's first line, so line numbers are those of the text in the test.
    private static final String HEAD =
            "package sample; import java.util.*; import java.util.function.*; import java.util.stream.*; ";
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = filesWithTheEngine();

    private Samples() {}

    /** The classes by binary name. */
    static Map<String, byte[]> compile(String source, String... options) {
        Map<String, byte[]> classes = new TreeMap<>();
        JavaFileObject file = new SimpleJavaFileObject(URI.create("sample:/Sample.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
                return HEAD + source;
            }
        };
        StringWriter errors = new StringWriter();
        JavaCompiler.CompilationTask task =
                COMPILER.getTask(errors, into(classes), null, List.of(options), null, List.of(file));
        task.setProcessors(List.of());
        assertThat(task.call()).as(errors::toString).isTrue();
        return classes;
    }

    /** The source of a class that fits {@link #PART}. */
    static String part(String bodyOfGet) {
        return "class Sample implements Supplier<Object> { public Object get() { " + bodyOfGet + " } } ";
    }

    static Inspection inspect(String source) {
        Map<String, byte[]> classes = compile(source);
        return Inspection.of(List.of(PART), name -> Optional.ofNullable(classes.get(name)));
    }

    private static JavaFileManager into(Map<String, byte[]> classes) {
        return new ForwardingJavaFileManager<>(FILES) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject source) {
                return new SimpleJavaFileObject(URI.create("sample:/" + name), kind) {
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
        };
    }

    private static StandardJavaFileManager filesWithTheEngine() {
        StandardJavaFileManager files = COMPILER.getStandardFileManager(null, null, null);
        try {
            URI engine = Lsn.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(Path.of(engine)));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return files;
    }
}
