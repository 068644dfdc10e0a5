package com.acme.shop;

import com.acme.lib.Prices;

@FunctionalInterface
interface Shop {
  Prices prices();
}
