// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The replacement need not be a constructor.
features: [decorators]
---*/

const arrow = () => "called";
const C = @(() => arrow) class { static x = 1; };
assert.compareArray([C, arrow.x], [arrow, 1]);
