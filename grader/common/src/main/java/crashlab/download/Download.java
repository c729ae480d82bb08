package crashlab.download;

import static java.util.stream.Collectors.toSet;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import crashlab.roster.IdKind;
import crashlab.roster.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class's submissions, in a folder or an archive. The layout is told from the names in it. */
public final class Download implements AutoCloseable {
    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_WRAPPERS = 8;
    private static final Set<String> OWN_FOLDERS = Set.of("reports", "sources", "base-code");
    private static final int MAX_NAMES_SHOWN = 1_000;

    private final OpenArchives archives = new OpenArchives();
    private final Path ownOutput;
    private final List<String> assignmentNames;
    private final List<Member> roster;
    private final Found found;

    private record Found(String layout, List<HandIn> handIns, List<String> passedOver, List<String> doubts) {}

    /**
     * {@code ownOutput} is never taken for a submission, should it lie among them. The roster, which may be empty,
     * settles names that can be read in two ways.
     */
    public Download(Path path, Path ownOutput, List<String> assignmentNames, List<Member> roster) {
        Path output = ownOutput.toAbsolutePath().normalize();
        if (OWN_FOLDERS.stream()
                .map(output::resolve)
                .anyMatch(path.toAbsolutePath().normalize()::startsWith)) {
            throw new InputException(path + " lies in a folder that each run writes anew; name another with --out");
        }
        this.ownOutput = ownOutput;
        this.assignmentNames = assignmentNames;
        this.roster = roster;
        boolean read = false;
        try {
            found = find(Files.isDirectory(path) ? path : archives.open(path), 0)
                    .orElseThrow(() -> new InputException("this looks like one submission, not a class; use"
                            + " 'crashlab grade', or give each student a folder"));
            if (found.handIns().isEmpty()) {
                throw new InputException(path + " holds no submission; each must be a folder or an archive");
            }
            read = true;
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e, e);
        } finally {
            if (!read) {
                archives.close();
            }
        }
    }

    /** In the order of their keys. */
    public List<HandIn> handIns() {
        return found.handIns().stream()
                .sorted(Comparator.comparing(HandIn::key))
                .toList();
    }

    /** What it was taken for, such as "a Canvas download". */
    public String layout() {
        return found.layout();
    }

    /** What staff should know of the download as a whole. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>(found.doubts());
        if (!found.passedOver().isEmpty()) {
            doubts.add(
                    "not taken for submissions: " + Excerpt.of(String.join(", ", found.passedOver()), MAX_NAMES_SHOWN));
        }
        return doubts;
    }

    @Override
    public void close() {
        archives.close();
    }

    /** Empty if the folder is one student's work. */
    private Optional<Found> find(Path folder, int depth) throws IOException {
        SortedMap<String, Path> entries = list(folder);
        List<String> passedOver = new ArrayList<>();
        Path metadata = entries.remove(GradescopeExport.METADATA);
        if (metadata != null) {
            List<HandIn> handIns = GradescopeExport.read(metadata, entries, passedOver);
            return Optional.of(new Found("a Gradescope export", handIns, passedOver, List.of()));
        }
        FolderLayout plain = new FolderLayout(entries);
        List<String> containers = entries.keySet().stream()
                .filter(name -> plain.read(name).isPresent())
                .toList();
        Optional<Layout> platform = platformOf(entries, containers);
        if (platform.isEmpty() && looksLikeAProject(entries.keySet(), depth)) {
            return Optional.empty();
        } else if (platform.isEmpty() && containers.size() == 1) {
            // A lone folder or archive holds the class, unless what it holds is one student's work.
            Optional<Found> inner =
                    depth < MAX_WRAPPERS ? findIn(entries.get(containers.get(0)), depth + 1) : Optional.empty();
            if (depth > 0 || inner.isPresent()) {
                return inner;
            }
        } else if (platform.isEmpty() && containers.isEmpty() && depth > 0) {
            return Optional.empty();
        }
        for (String name : platform.isEmpty() ? containers : List.<String>of()) {
            refuseIfADownload(name, Objects.requireNonNull(entries.get(name)));
        }
        Layout layout = platform.orElse(plain);
        List<HandIn> handIns = new ArrayList<>(layout.handIns(entries, passedOver));
        List<String> doubts = new ArrayList<>(roster.isEmpty() ? layout.doubtsWithoutARoster() : List.of());
        // Staff add work that came by e-mail under the student's name.
        SortedMap<String, Path> added = new TreeMap<>(entries);
        added.keySet()
                .retainAll(passedOver.stream().filter(containers::contains).toList());
        if (!added.isEmpty()) {
            passedOver.removeAll(added.keySet());
            handIns.addAll(new FolderLayout(added).handIns(added, passedOver));
            doubts.add("not named as in " + layout.title() + ", but taken for students' work: "
                    + Excerpt.of(String.join(", ", added.keySet()), MAX_NAMES_SHOWN));
        }
        // The platforms' own lists are nobody's work.
        passedOver.removeIf(name -> name.equals("index.html"));
        return Optional.of(new Found(layout.title(), handIns, passedOver, doubts));
    }

    /** Each section's download in a folder of its own would pass for one student. */
    private void refuseIfADownload(String name, Path entry) throws IOException {
        SortedMap<String, Path> inside = Files.isDirectory(entry) ? list(entry) : new TreeMap<>();
        boolean several = platformOf(inside, List.of())
                .filter(layout -> 2 * layout.countRead(inside.keySet()) > inside.size()
                        && layout.handIns(inside, new ArrayList<>()).size() > 1)
                .isPresent();
        if (several || inside.containsKey(GradescopeExport.METADATA)) {
            throw new InputException(name
                    + " is not one student's work, but a download of its own; grade each download into its own folder");
        }
    }

    private Optional<Found> findIn(@Nullable Path lone, int depth) throws IOException {
        Path folder;
        try {
            folder = Files.isDirectory(Objects.requireNonNull(lone)) ? lone : archives.open(lone);
        } catch (InputException isOneDamagedSubmission) {
            return Optional.empty();
        }
        return find(folder, depth);
    }

    /** The first that explains most of what could be a submission. */
    private Optional<Layout> platformOf(SortedMap<String, Path> entries, List<String> containers) {
        Set<String> names = entries.keySet();
        CanvasLayout canvas = new CanvasLayout(names, idsOf(IdKind.CANVAS_USER));
        boolean allFolders = !containers.isEmpty()
                && containers.stream().allMatch(name -> Files.isDirectory(Objects.requireNonNull(entries.get(name))));
        Set<String> possible = new HashSet<>(containers);
        names.stream().filter(name -> name.endsWith(".java")).forEach(possible::add);
        return Stream.of(
                        new MoodleLayout(names),
                        new BlackboardLayout(entries, idsOf(IdKind.LOGIN)),
                        PlainLayouts.BRIGHTSPACE,
                        PlainLayouts.AUTOLAB,
                        new IliasLayout(idsOf(IdKind.LOGIN)),
                        canvas)
                .filter(layout -> !layout.equals(canvas) || (!allFolders && canvas.fits(names)))
                .filter(layout -> layout.countRead(names) > possible.size() - layout.countRead(possible))
                .findFirst();
    }

    private boolean looksLikeAProject(Set<String> names, int depth) {
        return names.stream()
                .anyMatch(name -> name.matches("(?s).*\\.java|pom\\.xml|src")
                        || (depth > 0 && (assignmentNames.contains(name) || name.equals("scenarios"))));
    }

    private Set<String> idsOf(IdKind kind) {
        return roster.stream().map(member -> member.id(kind)).collect(toSet());
    }

    private SortedMap<String, Path> list(Path folder) throws IOException {
        SortedMap<String, Path> entries = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path entry : all.limit(MAX_ENTRIES + 1L).toList()) {
                String name = FileNames.of(entry);
                boolean ours = entry.getFileSystem().equals(ownOutput.getFileSystem())
                        && Files.isDirectory(entry)
                        && Files.isDirectory(ownOutput)
                        && (Files.isSameFile(entry, ownOutput)
                                || (OWN_FOLDERS.contains(name) && Files.isSameFile(folder, ownOutput)));
                if (!name.startsWith(".") && !name.equals("__MACOSX") && !ours) {
                    entries.put(name, entry);
                }
            }
        }
        if (entries.size() > MAX_ENTRIES) {
            throw new InputException(folder + " is over the limit of " + MAX_ENTRIES + " entries");
        }
        return entries;
    }
}
