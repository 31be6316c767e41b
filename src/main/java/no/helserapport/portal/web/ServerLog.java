package no.helserapport.portal.web;

import java.util.function.Consumer;

/** Where warnings go; they hold nothing about a patient. */
public record ServerLog(Consumer<String> lines) {}
