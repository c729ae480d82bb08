package crashlab.download;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A download that says whose a file is in its name. */
interface Layout {
    /** Such as "a Canvas download". */
    String title();

    Optional<NamedFile> read(String name);

    /** How many of these names it can read. */
    default long countRead(Collection<String> names) {
        return names.stream().filter(name -> read(name).isPresent()).count();
    }

    /** What staff should know of the download as a whole, if they have given no roster. */
    default List<String> doubtsWithoutARoster() {
        return List.of();
    }

    default List<HandIn> handIns(SortedMap<String, Path> entries, List<String> passedOver) {
        Map<String, Map<String, NamedFile>> byKey = new TreeMap<>();
        entries.keySet()
                .forEach(name -> read(name)
                        .ifPresentOrElse(
                                found -> byKey.computeIfAbsent(found.key(), key -> new LinkedHashMap<>())
                                        .put(name, found),
                                () -> passedOver.add(name)));
        return byKey.values().stream().map(own -> handIn(own, entries)).toList();
    }

    private static HandIn handIn(Map<String, NamedFile> own, Map<String, Path> entries) {
        SortedMap<Long, Map<String, Path>> uploads = new TreeMap<>();
        SortedMap<Long, NamedFile> firstOfEach = new TreeMap<>();
        own.forEach((name, found) -> firstOfEach.putIfAbsent(found.upload(), found));
        own.forEach((name, found) -> {
            // Two files of one name stay apart under their names in the download.
            boolean shared = own.values().stream()
                            .filter(other -> other.fileName().equals(found.fileName()))
                            .count()
                    > 1;
            uploads.computeIfAbsent(found.upload(), unused -> new TreeMap<>())
                    .put(shared ? name : found.fileName(), entries.get(name));
        });
        NamedFile last = new ArrayList<>(firstOfEach.values()).get(firstOfEach.size() - 1);
        boolean timed = own.values().stream().allMatch(found -> found.time().isPresent());
        return new HandIn(
                last.key(),
                List.of(last.student()),
                own.values().stream().anyMatch(NamedFile::late),
                firstOfEach.values().stream()
                        .filter(found -> timed)
                        .flatMap(found -> found.time().stream())
                        .toList(),
                own.values().stream()
                        .flatMap(found -> found.doubts().stream())
                        .distinct()
                        .toList(),
                () -> List.copyOf(uploads.values()));
    }
}
