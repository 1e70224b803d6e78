package dev.routematch.thymeleaf;

import dev.routematch.check.link.Beans;
import dev.routematch.check.link.Folders;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.spring6.templateresolver.SpringResourceTemplateResolver;
import org.thymeleaf.spring6.templateresource.SpringResourceTemplateResource;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.templateresolver.FileTemplateResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.templateresolver.WebApplicationTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.util.ContentTypeUtils;

/** Finds the HTML and text templates that the application's template engines can render, for pages or for mails. */
final class TemplateFiles {
    private static final Log LOG = LogFactory.getLog(TemplateFiles.class);

    /** A resolver adds no suffix to a name that ends so, and reads the file as text. */
    private static final String TEXT = ".txt";

    private final ApplicationContext context;
    private final Map<String, TemplateFile> files = new LinkedHashMap<>();
    private final Set<String> locations = new LinkedHashSet<>();

    TemplateFiles(ApplicationContext context) throws IOException {
        this.context = context;
        Set<ITemplateEngine> engines = new LinkedHashSet<>();
        Beans.of(context, ThymeleafViewResolver.class).forEach(views -> engines.add(views.getTemplateEngine()));
        engines.addAll(Beans.of(context, ITemplateEngine.class));
        for (ITemplateEngine candidate : engines) {
            if (candidate instanceof TemplateEngine engine) {
                for (ITemplateResolver resolver : engine.getTemplateResolvers()) {
                    if (resolver instanceof AbstractConfigurableTemplateResolver configured) {
                        list(engine, configured);
                    }
                }
            }
        }
    }

    Collection<TemplateFile> all() {
        return files.values();
    }

    /** Where it has looked. */
    Set<String> locations() {
        return locations;
    }

    private void list(TemplateEngine engine, AbstractConfigurableTemplateResolver resolver) throws IOException {
        String location = location(resolver);
        String folder = location.substring(0, location.lastIndexOf('/') + 1);
        String shown = folder.replaceFirst("^classpath\\*?:/?|^file:", "");
        if (shown.isEmpty() || shown.equals("/")) {
            LOG.info("The templates of " + resolver.getName()
                    + " are not checked, as they have no folder of their own.");
            return;
        }
        String start = location.substring(folder.length());
        String suffix = StringUtils.hasText(resolver.getSuffix()) ? resolver.getSuffix() : ".html";
        String prefix = standardPrefix(engine);
        boolean standardLinks =
                engine.getLinkBuilders().stream().allMatch(builder -> builder.getClass() == StandardLinkBuilder.class);
        locations.add(location + "**" + suffix);
        Folders.list(context, folder).forEach((path, resource) -> {
            boolean declared = path.endsWith(suffix);
            if (!path.startsWith(start) || !(declared || (path.endsWith(TEXT) && !resolver.getForceSuffix()))) {
                return;
            }
            String name = path.substring(start.length(), path.length() - (declared ? suffix.length() : 0));
            TemplateMode mode = resolver.getForceTemplateMode()
                    ? resolver.getTemplateMode()
                    : Objects.requireNonNullElse(
                            ContentTypeUtils.computeTemplateModeForTemplateName(path), resolver.getTemplateMode());
            if ((mode == TemplateMode.HTML || mode == TemplateMode.TEXT)
                    && (resolver.getResolvablePatternSpec().isEmpty()
                            || resolver.getResolvablePatternSpec().matches(name))) {
                ITemplateResource source =
                        new SpringResourceTemplateResource(resource, resolver.getCharacterEncoding());
                files.putIfAbsent(
                        shown + path,
                        new TemplateFile(
                                name,
                                shown + path,
                                source,
                                mode,
                                declared,
                                prefix,
                                resolver.getUseDecoupledLogic() && mode == TemplateMode.HTML,
                                standardLinks));
            }
        });
    }

    /** The resolver's prefix as a Spring resource location. It is empty for a resolver that reads no files. */
    private static String location(AbstractConfigurableTemplateResolver resolver) {
        String prefix = Objects.requireNonNullElse(resolver.getPrefix(), "");
        if (resolver instanceof ClassLoaderTemplateResolver) {
            return "classpath:" + prefix;
        }
        if (resolver instanceof FileTemplateResolver) {
            return "file:" + prefix;
        }
        return resolver instanceof SpringResourceTemplateResolver || resolver instanceof WebApplicationTemplateResolver
                ? prefix
                : "";
    }

    private static String standardPrefix(TemplateEngine engine) {
        return engine.getDialectsByPrefix().entrySet().stream()
                .filter(entry -> entry.getKey() != null)
                .filter(entry -> entry.getValue().stream().anyMatch(StandardDialect.class::isInstance))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(StandardDialect.PREFIX);
    }
}
