/* The shortest odd cycle of one witness, by searches that stay near the witness. */
#ifndef PG_GENERAL_BASIS_SIEVE_H
#define PG_GENERAL_BASIS_SIEVE_H

#include "lib/general_basis/both_ends.h"

/* One thread's workspace. */
typedef struct pg_sieve pg_sieve;
pg_sieve *pg_sieve_for(pg_odd_search *search);

/* Leaves in the sieve's search the shortest odd cycle of the witness that it has begun, if there is one
 * within its limit. Returns false instead if that takes more than about `most_work` steps. */
bool pg_search_witness(pg_sieve *sieve, uint64_t most_work);

#endif
