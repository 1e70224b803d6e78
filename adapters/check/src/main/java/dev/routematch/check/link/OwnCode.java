package dev.routematch.check.link;

import java.lang.annotation.Annotation;
import java.security.CodeSource;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Tells the application's own classes from those that its frameworks bring. */
public final class OwnCode {
    /** Packages that unrelated projects share. */
    private static final Pattern SHARED =
            Pattern.compile("[^.]*|org\\.(springframework|apache|eclipse)|\\w+\\.git(hub|lab)");

    private final Set<String> packages = new TreeSet<>();
    private final Set<String> locations = new HashSet<>();

    public OwnCode(ApplicationContext context) {
        if (AutoConfigurationPackages.has(context)) {
            packages.addAll(AutoConfigurationPackages.get(context));
        }
        for (Class<? extends Annotation> mark : List.of(EnableAutoConfiguration.class, SpringBootConfiguration.class)) {
            Beans.annotated(context, mark).forEach(application -> locations.add(locationOf(application)));
        }
        for (Class<?> scanning : Beans.annotated(context, ComponentScan.class)) {
            for (ComponentScan scan : AnnotatedElementUtils.findAllMergedAnnotations(scanning, ComponentScan.class)) {
                for (String names : scan.basePackages()) {
                    Collections.addAll(
                            packages,
                            StringUtils.tokenizeToStringArray(
                                    context.getEnvironment().resolvePlaceholders(names), ",; "));
                }
                Stream.of(scan.basePackageClasses()).map(Class::getPackageName).forEach(packages::add);
            }
        }
    }

    /** The packages that the application is found in, each with those below it. */
    public Set<String> packages() {
        return packages;
    }

    /** Its other modules count too, if their packages stand beside its own: {@code acme.shop.billing} for {@code acme.shop.app}. */
    public boolean contains(Class<?> type) {
        return locations.contains(locationOf(type))
                || packages.stream().anyMatch(name -> type.getName().startsWith(familyOf(name) + "."));
    }

    private static String familyOf(String name) {
        String parent = ClassUtils.getPackageName(name);
        return SHARED.matcher(parent).matches() ? name : parent;
    }

    /** The URL of the folder or jar that a class is from. */
    public static String locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null ? type.getName() : String.valueOf(source.getLocation());
    }
}
