import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.nio.file.Path;

/** Writes a folder of templates as Java source, so that the compiler checks every link in them. */
final class GenerateTemplates {
    public static void main(String[] args) {
        DirectoryCodeResolver templates = new DirectoryCodeResolver(Path.of(args[0]));
        TemplateEngine engine =
                TemplateEngine.create(templates, Path.of(args[1]), ContentType.Html, null, "dev.routematch.example");
        engine.setTrimControlStructures(true);
        engine.cleanAll();
        engine.generateAll();
    }
}
