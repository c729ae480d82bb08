package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.MustacheException;
import com.github.mustachejava.SpecMustacheFactory;
import com.github.mustachejava.reflect.Guard;
import com.github.mustachejava.reflect.MissingWrapper;
import com.github.mustachejava.reflect.ReflectionObjectHandler;
import crashlab.replay.text.TextFiles;
import crashlab.replay.text.ToolException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Mustache for text that is not HTML: nothing is escaped, and an unknown tag is an error instead of a gap. */
final class Template extends SpecMustacheFactory {
    private Template(Function<String, byte @Nullable []> files) {
        super(path -> {
            byte[] content = files.apply(path);
            return content == null ? null : new StringReader(TextFiles.decode(content));
        });
        setObjectHandler(new ReflectionObjectHandler() {
            @Override
            protected MissingWrapper createMissingWrapper(String name, List<Guard> guards) {
                throw new MustacheException("'" + name + "' is not a tag");
            }
        });
    }

    static String render(String path, Function<String, byte @Nullable []> files, Object... scopes) {
        try {
            return new Template(files)
                    .compile(path)
                    .execute(new StringWriter(), scopes)
                    .toString();
        } catch (MustacheException e) {
            Throwable reason = e.getCause() instanceof MustacheException inner ? inner : e;
            throw new ToolException(path + " cannot be rendered: " + reason.getMessage(), e);
        }
    }

    /** A file of a starter, from its template among this package's resources. */
    static byte[] ofStarter(String name, Map<String, Object> values) {
        return render("starter/" + name, path -> TextFiles.resource(Template.class, path), values)
                .getBytes(UTF_8);
    }

    /** A partial has the same name wherever it is included. */
    @Override
    public String resolvePartialPath(String folder, String name, String extension) {
        return name + extension;
    }

    @Override
    public void encode(String value, Writer writer) {
        new PrintWriter(writer).write(value);
    }
}
