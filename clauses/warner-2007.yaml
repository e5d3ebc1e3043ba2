source: warner-2007
title: Reinforced Concrete Basics
short: Warner and others
authors: R. F. Warner, S. J. Foster and A. E. Kilpatrick
edition: "2007"
note: The book was not read. Its worked answers are known through the tests of concreteproperties.
