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

    @RouteMapping
    @ResponseBody
    String deleteArticle(Shop.DeleteArticle route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String newArticle(Shop.NewArticle route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String cancel(Shop.Cancel route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String manual(Shop.Manual route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String download(Shop.Download route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String invoice(Shop.Invoice route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String news(Shop.News route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String legacy(Shop.Legacy route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String contact(Shop.Contact route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String hook(Shop.Hook route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String help(Shop.Help route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String products(Shop.Products route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String compare(Shop.Compare route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String prices(Shop.Prices route) {
        return route.toString();
    }

    @RouteMapping
    @ResponseBody
    String stock(Api.Stock route) {
        return route.toString();
    }
}
