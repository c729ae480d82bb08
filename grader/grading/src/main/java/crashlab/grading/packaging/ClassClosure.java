package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/** The classes of a jar that some of them can reach. */
final class ClassClosure {
    private static final int UTF8_CONSTANT = 1;
    private static final Pattern NAME = Pattern.compile("(?:^|L)([a-z][\\w/.$]+)");

    private ClassClosure() {}

    /** A library may load a class by its dotted name. The kit names only the students' classes so. */
    static SortedMap<String, byte[]> of(Collection<String> roots, Map<String, byte[]> jar) {
        SortedMap<String, byte[]> reached = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            byte[] code = jar.get(path);
            if (code == null || reached.put(path, code) != null) {
                continue;
            }
            ClassReader reader = new ClassReader(code);
            for (int item = 1; item < reader.getItemCount(); item++) {
                int at = reader.getItem(item);
                if (at > 0 && code[at - 1] == UTF8_CONSTANT) {
                    NAME.matcher(new String(code, at + 2, reader.readUnsignedShort(at), ISO_8859_1))
                            .results()
                            .map(found -> found.group(1))
                            .filter(name -> !name.startsWith("crashlab."))
                            .forEach(name -> waiting.add(pathOf(name)));
                }
            }
        }
        return reached;
    }

    static String pathOf(String className) {
        return className.replace('.', '/') + ".class";
    }
}
