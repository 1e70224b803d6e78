package dev.routematch.spring.blog;

import dev.routematch.spring.Links;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class BlogApplication {
    @Bean
    BlogLinks links(Links spring) {
        return new BlogLinks(spring::href);
    }
}
