package dev.routematch.spring.blog;

import dev.routematch.Router;
import dev.routematch.spring.Links;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class BlogApplication {
    @Bean
    Router<Blog> router() {
        return BlogRouter.router();
    }

    @Bean
    BlogLinks links(Links spring) {
        return new BlogLinks(spring::href);
    }

    @Bean
    Router<Account> accounts() {
        return AccountRouter.router();
    }
}
