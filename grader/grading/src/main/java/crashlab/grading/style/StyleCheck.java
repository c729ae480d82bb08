package crashlab.grading.style;

import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.DefaultContext;
import com.puppycrawl.tools.checkstyle.LocalizedMessage;
import com.puppycrawl.tools.checkstyle.ModuleFactory;
import com.puppycrawl.tools.checkstyle.PackageObjectFactory;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import com.puppycrawl.tools.checkstyle.api.FileSetCheck;
import com.puppycrawl.tools.checkstyle.api.FileText;
import com.puppycrawl.tools.checkstyle.api.Violation;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.submission.SourceFile;
import crashlab.replay.text.Excerpt;
import java.io.File;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.xml.sax.InputSource;

/** Runs Checkstyle's checks on files in memory. Its own driver reads from disk, so it is not used. */
public final class StyleCheck {
    /** The rules, among the kit's files. */
    public static final String RULES = "skeleton/style.xml";

    private static final int MAX_CHARACTERS = 300_000;
    private static final int MAX_MESSAGE = 200;
    private static final int FINDINGS_FOR_AN_UNCHECKED_FILE = 10;

    private StyleCheck() {}

    /** Each finding as {@code File.java:12: message [Rule]}, in order. */
    public static List<String> findings(List<SourceFile> files) throws CheckstyleException {
        List<String> findings = new ArrayList<>();
        List<FileSetCheck> checks = files.isEmpty() ? List.of() : checks();
        int charactersLeft = MAX_CHARACTERS;
        for (SourceFile file : files) {
            charactersLeft -= file.text().length();
            findings.addAll(
                    charactersLeft < 0
                            ? unchecked(file, "the files are over " + MAX_CHARACTERS + " characters in all")
                            : findings(file, checks));
        }
        return findings;
    }

    private static List<String> findings(SourceFile file, List<FileSetCheck> checks) {
        FileText text =
                new FileText(new File("Submitted.java"), file.text().lines().toList());
        SortedSet<Violation> violations = new TreeSet<>();
        try {
            for (FileSetCheck check : checks) {
                violations.addAll(check.process(text.getFile(), text));
            }
        } catch (CheckstyleException | StackOverflowError e) {
            return unchecked(file, "Checkstyle cannot parse it");
        }
        return violations.stream()
                .map(each ->
                        file.fileName() + ":" + each.getLineNo() + ": " + Excerpt.of(each.getViolation(), MAX_MESSAGE)
                                + " [" + each.getSourceName().replaceAll(".*\\.|Check$", "") + "]")
                .toList();
    }

    /** Hiding a file from the check must not pay, so each of its first lines counts as a finding. */
    private static List<String> unchecked(SourceFile file, String why) {
        return IntStream.rangeClosed(1, FINDINGS_FOR_AN_UNCHECKED_FILE)
                .mapToObj(line -> file.fileName() + ":" + line + ": not checked, as " + why)
                .toList();
    }

    private static List<FileSetCheck> checks() throws CheckstyleException {
        LocalizedMessage.setLocale(Locale.ENGLISH);
        Configuration rules = ConfigurationLoader.loadConfiguration(
                new InputSource(new StringReader(BundledFiles.text(RULES))),
                name -> null,
                ConfigurationLoader.IgnoredModulesOptions.OMIT);
        ModuleFactory factory =
                new PackageObjectFactory(ModuleFactory.class.getPackageName(), StyleCheck.class.getClassLoader());
        DefaultContext context = new DefaultContext();
        context.add("moduleFactory", factory);
        context.add("severity", "error");
        context.add("tabWidth", "8");
        List<FileSetCheck> checks = new ArrayList<>();
        for (Configuration module : rules.getChildren()) {
            FileSetCheck check = (FileSetCheck) factory.createModule(module.getName());
            check.contextualize(context);
            check.configure(module);
            check.init();
            checks.add(check);
        }
        return checks;
    }
}
