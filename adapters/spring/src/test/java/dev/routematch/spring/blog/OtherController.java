package dev.routematch.spring.blog;

import dev.routematch.spring.Links;
import dev.routematch.spring.RouteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

@RestController
class OtherController {
    @RouteMapping
    String home(Blog.Home route) {
        return "home";
    }

    @RouteMapping
    String user(Blog.Admin.User route) {
        return "user " + route.id();
    }

    @GetMapping("/articles/drafts")
    String drafts() {
        return "drafts";
    }

    @GetMapping(path = "/articles/{slug}", headers = "Preview")
    String preview() {
        return "preview";
    }

    @GetMapping("/public/forward")
    ModelAndView forward() {
        return new ModelAndView("forward:/admin/users/7");
    }

    @GetMapping("/public/old")
    ModelAndView old() {
        return new ModelAndView(Links.redirect(new Blog.Admin.User(7)));
    }
}
