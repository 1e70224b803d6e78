package dev.routematch.spring.blog;

import dev.routematch.spring.RouteMatchException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice
class BadRequests {
    @ExceptionHandler
    ResponseEntity<String> badRequest(RouteMatchException exception) {
        return ResponseEntity.badRequest()
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(exception.error().toJson());
    }
}
