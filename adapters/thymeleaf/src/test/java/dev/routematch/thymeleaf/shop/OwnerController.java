package dev.routematch.thymeleaf.shop;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Methods that have not moved to routes. */
@Controller
@ResponseBody
@RequestMapping("/owners")
public class OwnerController {
    @GetMapping
    String list() {
        return "owners";
    }

    @PostMapping
    String create() {
        return "created";
    }

    @GetMapping("/{id:\\d+}")
    String show(@PathVariable long id) {
        return "owner " + id;
    }

    @PutMapping("/{id:\\d+}")
    String update(@PathVariable long id) {
        return "updated " + id;
    }

    @PostMapping("/{id}/archive")
    String archive(@PathVariable long id) {
        return "archived " + id;
    }
}
