package crashlab.grading.bundled;

import crashlab.replay.text.TextFiles;
import crashlab.replay.text.ToolException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The project's own files as they were when the jar was built: skeleton, solutions, handouts and the bug bank. */
public final class BundledFiles {
    private BundledFiles() {}

    /**
     * The files under a folder of the project, such as {@code skeleton/}, by their paths from the project's root.
     * Throws {@link ToolException} if there are none, so that a folder which has moved is never taken for empty.
     */
    public static SortedMap<String, byte[]> filesUnder(String folder) {
        SortedMap<String, byte[]> files = anyFilesUnder(folder);
        if (files.isEmpty()) {
            throw lacks(folder);
        }
        return files;
    }

    /** The same for a folder or file that need not exist. */
    public static SortedMap<String, byte[]> anyFilesUnder(String folder) {
        return Unpacked.FILES.subMap(folder, folder + Character.MAX_VALUE);
    }

    /** One file of the project, as text. */
    public static String text(String path) {
        byte[] content = Unpacked.FILES.get(path);
        if (content == null) {
            throw lacks(path);
        }
        return TextFiles.decode(content);
    }

    /** The kit's version, as its POM has it. */
    public static String version() {
        return TextFiles.decode(read("version"));
    }

    /** The jar or class folder that this code was loaded from. */
    public static Path location() {
        try {
            return Path.of(BundledFiles.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new ToolException("the grader cannot find its own jar", e);
        }
    }

    /** A file that the build has put into the jar. */
    public static byte[] read(String name) {
        return TextFiles.resource(BundledFiles.class, "/kit/" + name);
    }

    /** The whole jar that this code runs from. */
    public static byte[] jar() {
        try {
            return Files.readAllBytes(location());
        } catch (IOException e) {
            throw new ToolException(
                    "packaging must run from crashlab.jar, and " + location() + " cannot be read as one", e);
        }
    }

    /** The files of one of the kit's own zips or jars, by path. */
    public static SortedMap<String, byte[]> unzip(byte[] archive) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), zip.readAllBytes());
                }
            }
        } catch (IOException e) {
            throw new ToolException("the grader's jar is damaged: " + e, e);
        }
        return files;
    }

    private static ToolException lacks(String name) {
        return new ToolException("this build of the grader lacks " + name + "; build it again with Maven");
    }

    private static final class Unpacked {
        static final SortedMap<String, byte[]> FILES = Collections.unmodifiableSortedMap(unzip(read("sources.zip")));
    }
}
