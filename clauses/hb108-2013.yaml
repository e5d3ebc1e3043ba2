source: hb108-2013
title: Timber Design Handbook, in accordance with AS 1720.1
short: HB 108
authors: G. Boughton and K. Crews
edition: "2013"
note: The handbook itself was not read. Its worked examples are known through timberas.
