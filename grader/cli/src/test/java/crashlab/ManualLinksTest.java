package crashlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No link in the manual, and no mention of one of its pages, leads nowhere. */
class ManualLinksTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern PAGE_NAME = Pattern.compile("\\bdocs/[\\w-]+\\.md");

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        List<Path> pages = filesUnder("README.md", "docs", "handouts")
                .filter(file -> file.toString().endsWith(".md"))
                // The other handouts are templates. HandoutTest checks their links in the finished text.
                .filter(file -> !file.startsWith(Fixtures.PROJECT.resolve("handouts"))
                        || file.getFileName().toString().startsWith("staff-guide"))
                .toList();

        assertThat(pages).isNotEmpty();
        assertThat(pages.stream().flatMap(page -> brokenLinks(page).map(link -> page.getFileName() + ": " + link)))
                .isEmpty();
    }

    @Test
    void everyPageThatASourceNamesExists() {
        List<String> named = filesUnder("grader", "handouts", "skeleton", "solution", "tests")
                // What earlier releases made is kept as it was.
                .filter(file -> !file.startsWith(Fixtures.PROJECT.resolve("grader/cli/src/test/resources/released")))
                .flatMap(file -> PAGE_NAME.matcher(text(file)).results())
                .map(page -> page.group())
                .toList();

        assertThat(named)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(Fixtures.PROJECT.resolve(page)).exists());
    }

    @Test
    void aMissingFileOrHeadingIsNoticed(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                ## 1. The `log`
                [a](#1-the-log) [b](a.md#1-the-log) [c](https://example.org) [d](b.md) [e](#comment)
                ```
                # comment
                ```
                """);

        assertThat(brokenLinks(page)).containsExactly("](b.md)", "](#comment)");
    }

    private static Stream<String> brokenLinks(Path page) {
        return RELATIVE_LINK
                .matcher(prose(page))
                .results()
                .filter(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    String anchor = link.group(2);
                    return !Files.exists(target)
                            || (anchor != null && anchors(target).noneMatch(anchor::equals));
                })
                .map(link -> link.group());
    }

    /** The anchors that GitHub gives to the headings. */
    private static Stream<String> anchors(Path page) {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'));
    }

    private static String prose(Path page) {
        return CODE_BLOCK.matcher(text(page)).replaceAll("");
    }

    private static Stream<Path> filesUnder(String... paths) {
        return Stream.of(paths).map(Fixtures.PROJECT::resolve).flatMap(ManualLinksTest::sources);
    }

    /** The files at or below the path, without build output. */
    private static Stream<Path> sources(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        try {
            return path.endsWith("target") ? Stream.empty() : Files.list(path).flatMap(ManualLinksTest::sources);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
