package dev.routematch.spring;

import dev.routematch.Slug;
import java.util.List;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.ui.Model;

/** The code of this module's Javadoc examples, to be compiled. The processor's {@code JavadocTest} compares the two. */
final class JavadocExamples {
    interface Blog {
        record Article(Slug slug) implements Blog {}

        interface Admin extends Blog {}
    }

    record User(String name) {}

    List<Object> links(Links links) {
        return List.of(
                links.href(new User("é")),
                links.uri(new User("é")),
                links.absolute(new User("é")),
                Links.redirect(new User("é")));
    }

    Redirect redirect(Slug slug) {
        return Redirect.to(new Blog.Article(slug));
    }

    @RouteMapping
    String article(Blog.Article route, Model model) {
        return "article";
    }

    void rules(HttpSecurity http) throws Exception {
        http.authorizeHttpRequests(requests -> requests.requestMatchers(RouteRequestMatcher.of(Blog.Admin.class))
                .hasRole("ADMIN"));
    }
}
