package dev.routematch.thymeleaf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;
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

/** Finds the HTML templates that the application's Thymeleaf view resolvers can render. */
final class TemplateFiles {
    private static final Log LOG = LogFactory.getLog(TemplateFiles.class);

    private TemplateFiles() {}

    static List<TemplateFile> of(ApplicationContext context) throws IOException {
        Map<String, TemplateFile> files = new LinkedHashMap<>();
        for (ThymeleafViewResolver views : Beans.of(context, ThymeleafViewResolver.class)) {
            if (views.getTemplateEngine() instanceof TemplateEngine engine) {
                for (ITemplateResolver resolver : engine.getTemplateResolvers()) {
                    if (resolver instanceof AbstractConfigurableTemplateResolver configured
                            && configured.getTemplateMode() == TemplateMode.HTML) {
                        list(context, engine, configured).forEach(file -> files.putIfAbsent(file.path(), file));
                    }
                }
            }
        }
        return List.copyOf(files.values());
    }

    private static List<TemplateFile> list(
            ApplicationContext context, TemplateEngine engine, AbstractConfigurableTemplateResolver resolver)
            throws IOException {
        String location = location(resolver);
        String folder = location.substring(0, location.lastIndexOf('/') + 1);
        String shown = folder.replaceFirst("^classpath\\*?:/?|^file:", "");
        if (shown.isEmpty() || shown.equals("/")) {
            LOG.info("The templates of " + resolver.getName()
                    + " are not checked, as they have no folder of their own.");
            return List.of();
        }
        String start = location.substring(folder.length());
        String suffix = StringUtils.hasText(resolver.getSuffix()) ? resolver.getSuffix() : ".html";
        String prefix = standardPrefix(engine);
        boolean standardLinks =
                engine.getLinkBuilders().stream().allMatch(builder -> builder.getClass() == StandardLinkBuilder.class);
        List<TemplateFile> files = new ArrayList<>();
        Folders.list(context, folder).forEach((path, resource) -> {
            if (!path.startsWith(start) || !path.endsWith(suffix)) {
                return;
            }
            String name = path.substring(start.length(), path.length() - suffix.length());
            if (resolver.getResolvablePatternSpec().isEmpty()
                    || resolver.getResolvablePatternSpec().matches(name)) {
                ITemplateResource source =
                        new SpringResourceTemplateResource(resource, resolver.getCharacterEncoding());
                files.add(new TemplateFile(
                        name, shown + path, source, prefix, resolver.getUseDecoupledLogic(), standardLinks));
            }
        });
        return files;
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
