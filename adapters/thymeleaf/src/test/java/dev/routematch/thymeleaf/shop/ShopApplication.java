package dev.routematch.thymeleaf.shop;

import dev.routematch.Router;
import dev.routematch.spring.Links;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** An application that serves paths in every usual way. */
@SpringBootApplication
public class ShopApplication implements WebMvcConfigurer {
    @Bean
    Router<Shop> router() {
        return ShopRouter.router();
    }

    @Bean
    Router<Api> api() {
        return ApiRouter.router().mountedAt("/api/v1");
    }

    @Bean
    ShopLinks links(Links spring) {
        return new ShopLinks(spring::href);
    }

    @Bean
    ShopLinks bareLinks() {
        return new ShopLinks();
    }

    @Bean
    RouterFunction<ServerResponse> feeds() {
        return RouterFunctions.route()
                .path(
                        "/feeds",
                        feeds -> feeds.GET(
                                "/{topic}.xml", request -> ServerResponse.ok().body("feed")))
                .build();
    }

    @Bean
    ServletRegistrationBean<HttpServlet> console() {
        HttpServlet servlet = new HttpServlet() {
            @Override
            protected void doGet(HttpServletRequest request, HttpServletResponse response) {
                response.setStatus(200);
            }
        };
        ServletRegistrationBean<HttpServlet> console = new ServletRegistrationBean<>(servlet, "/console/*", "/ping");
        console.setName("console");
        return console;
    }

    @Bean
    FilterRegistrationBean<Filter> captcha() {
        FilterRegistrationBean<Filter> captcha = new FilterRegistrationBean<>((request, response, chain) -> {});
        captcha.setName("captcha");
        captcha.addUrlPatterns("/captcha.png");
        return captcha;
    }

    @Override
    public void addViewControllers(ViewControllerRegistry views) {
        views.addViewController("/about").setViewName("about");
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry files) {
        files.addResourceHandler("/guides/**").addResourceLocations("classpath:/guide-files/");
        files.addResourceHandler("/uploads/**").addResourceLocations("file:target/uploads/");
    }
}
