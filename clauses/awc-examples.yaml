source: awc-examples
title: Structural Wood Design Examples
short: AWC examples
authors: American Wood Council
edition: 2015/2018
note: The book itself was not read. Its worked example is known through xcfem/xc.
