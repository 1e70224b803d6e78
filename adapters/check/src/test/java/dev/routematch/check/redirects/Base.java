package dev.routematch.check.redirects;

import org.springframework.web.bind.annotation.PostMapping;

/** A controller inherits this method. */
abstract class Base {
    @PostMapping("/inherited")
    String inherited() {
        // => Nothing takes GET /home.
        return "redirect:/home";
    }
}
