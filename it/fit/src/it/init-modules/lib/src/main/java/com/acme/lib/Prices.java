package com.acme.lib;

public interface Prices {}
