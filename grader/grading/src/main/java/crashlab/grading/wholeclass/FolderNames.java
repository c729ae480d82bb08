package crashlab.grading.wholeclass;

import com.anyascii.AnyAscii;
import crashlab.download.HandIn;
import crashlab.replay.text.FileNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names each submission's folders, in ASCII, which every locale, zip and mail program takes. */
final class FolderNames {
    private static final Pattern DEVICE_ON_WINDOWS = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private FolderNames() {}

    /** A name in another script is spelt in Latin letters. */
    static String readable(String name) {
        return FileNames.safe(AnyAscii.transliterate(name));
    }

    /** Names that differ even where case does not count. One that is shared gets a checksum of its key. */
    static List<String> of(List<HandIn> handIns) {
        List<String> plain =
                handIns.stream().map(handIn -> readable(handIn.label())).toList();
        Map<String, Long> uses = plain.stream()
                .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT), Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        List<String> names = new ArrayList<>();
        for (int index = 0; index < plain.size(); index++) {
            String name = plain.get(index);
            if (uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0L) > 1
                    || DEVICE_ON_WINDOWS.matcher(name).matches()) {
                name = name.replace('.', '-') + "-"
                        + Integer.toHexString(handIns.get(index).key().hashCode());
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += "_";
                }
            }
            names.add(name);
        }
        return names;
    }
}
