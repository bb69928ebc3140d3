/* What all code stands on: memory and failure, threads, and the general data structures. */
#ifndef PG_BASE_H
#define PG_BASE_H

#include "lib/base/context.h"
#include "lib/base/heap.h"
#include "lib/base/jobs.h"
#include "lib/base/minima.h"
#include "lib/base/pages.h"
#include "lib/base/parallel.h"
#include "lib/base/sets.h"
#include "lib/base/sort.h"
#include "lib/base/units.h"

#endif
