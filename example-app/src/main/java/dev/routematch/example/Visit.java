package dev.routematch.example;

import jakarta.servlet.http.HttpServletRequest;

/** What each method of the handler gets beside its route. */
record Visit(HttpServletRequest request, Articles articles) {}
