package dev.routematch.thymeleaf.shop;

import dev.routematch.Slug;
import dev.routematch.spring.RouteMapping;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class RouteController {
    @RouteMapping
    String home(Shop.Home route, Model model) {
        model.addAttribute("id", 7);
        model.addAttribute("slug", Slug.parse("tea").orElseThrow());
        model.addAttribute("search", new Shop.Search("tea", 1, Optional.empty()));
        return "good";
    }

    @RouteMapping
    @ResponseBody
    String article(Shop.Article route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String search(Shop.Search route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String order(Shop.Order route) {
        return route.toString();
    }
}
