package dev.routematch.spring.blog;

import dev.routematch.Router;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class BlogApplication {
    @Bean
    Router<Blog> router() {
        return BlogRouter.router();
    }
}
