// The network of training/network.py, as LaneInference has it. A work group takes one spectrum, and
// its items share the outputs of each layer. A matrix has an input a row, and then its biases.

#define MOST_POINTS 432
#define MARGIN 26
#define STIFF 21
#define LOOSE 39
#define PATCHES (3 * (LOOSE + 1))
#define FIRST_OFFSET (5 * STIFF)
#define COEFFICIENTS (FIRST_OFFSET + LOOSE)
#define PADDED (3 * (MOST_POINTS + 2 * MARGIN))

#define EACH(i, count) for (int i = get_local_id(0); i < (count); i += get_local_size(0))
#define WAIT barrier(CLK_LOCAL_MEM_FENCE)

typedef __global const float *Matrix;

// One output of a matrix, whose inputs lie so far apart.
float product(Matrix matrix, int inputs, int outputs, int output, __local const float *x, int stride) {
  float sum = 0;
  for (int i = 0; i < inputs; i++) {
    sum += matrix[i * outputs + output] * x[i * stride];
  }
  return sum;
}

// The same with one of its biases.
float layer(Matrix matrix, int inputs, int outputs, int output, __local const float *x, int bias) {
  return product(matrix, inputs, outputs, output, x, 1) + matrix[(inputs + bias) * outputs + output];
}

float bend(float x) {
  return x * clamp(1 + x * (2.0f / 3), 0.0f, 2.0f);
}

// Layer normalisation, which may be in place.
void level(__local const float *x, __local float *into) {
  float mean = 0;
  float squares = 0;
  for (int i = 0; i < WIDTH; i++) {
    mean += x[i];
  }
  mean /= WIDTH;
  for (int i = 0; i < WIDTH; i++) {
    squares += (x[i] - mean) * (x[i] - mean);
  }
  WAIT;
  EACH(i, WIDTH) into[i] = (x[i] - mean) * rsqrt(squares / WIDTH + 1e-5f);
  WAIT;
}

void block(Matrix inner, Matrix outer, int number, __local float *state, __local float *scratch) {
  int skipped = number * (WIDTH + 1) * WIDTH;
  level(state, scratch);
  EACH(i, WIDTH) scratch[WIDTH + i] = bend(layer(inner + skipped, WIDTH, WIDTH, i, scratch, 0));
  WAIT;
  EACH(i, WIDTH) state[i] += layer(outer + skipped, WIDTH, WIDTH, i, scratch + WIDTH, 0);
  WAIT;
}

__kernel void infer(
    __global const float *spectra, __global float *answers, int points, int start,
    __global const int *by_parity, Matrix seen, Matrix told, Matrix inside_around, Matrix dispersion,
    Matrix near, Matrix stiff, Matrix loose, Matrix to_state, Matrix to_patch,
    Matrix to_features, Matrix gather, Matrix to_own, Matrix inner, Matrix outer,
    Matrix to_curves, Matrix to_facts) {
  // For each point: the value, its dispersion, and its sharp part.
  __local float channels[PADDED];
  __local float scratch[PATCHES * PATCH];
  __local float features[LOOSE * FEATURES];
  __local float state[WIDTH];
  __local float *p = channels + 3 * start;
  spectra += get_group_id(0) * (2 + points);
  answers += get_group_id(0) * (PASSES * COEFFICIENTS + FACTS);

  EACH(i, PADDED) channels[i] = 0;
  EACH(i, FIRST) scratch[i] = i < 2 ? spectra[i] : told[i];
  WAIT;
  EACH(i, points) p[3 * i] = spectra[2 + i];
  WAIT;
  EACH(knot, LOOSE) scratch[FIRST - 2 * LOOSE + knot] = product(near, points, LOOSE, knot, p, 3) / 15;
  WAIT;
  EACH(i, WIDTH) state[i] = layer(to_state, FIRST, WIDTH, i, scratch, 0);
  WAIT;

  for (int pass = 0; pass < PASSES; pass++) {
    EACH(i, points) scratch[i] = p[3 * by_parity[i]];
    WAIT;
    EACH(i, points) p[3 * by_parity[i] + 1] = product(dispersion, points, points, i, scratch, 1);
    EACH(i, MOST_POINTS) {
      __local float *at = channels + 3 * (MARGIN + i);
      at[2] = 3.2f * at[0] - 0.8f * (at[-6] + at[-3] + at[3] + at[6]);
    }
    WAIT;
    EACH(i, PATCHES * PATCH) {
      scratch[i] = bend(layer(to_patch, 3 * 8, PATCH, i % PATCH, channels + 3 * 4 * (i / PATCH), i / PATCH));
    }
    WAIT;
    EACH(i, LOOSE * FEATURES) {
      int knot = i / FEATURES;
      features[i] = bend(layer(to_features, 6 * PATCH, FEATURES, i % FEATURES, scratch + 3 * PATCH * knot, knot));
    }
    WAIT;
    EACH(i, WIDTH) state[i] += layer(gather, LOOSE * FEATURES, WIDTH, i, features, pass);
    WAIT;
    block(inner, outer, 0, state, scratch);
    block(inner, outer, 1, state, scratch);
    level(state, state);

    EACH(j, COEFFICIENTS) {
      float value = layer(to_curves, WIDTH, COEFFICIENTS + LOOSE, j, state, 0);
      if (j >= FIRST_OFFSET) {
        int knot = j - FIRST_OFFSET;
        __local const float *own = features + FEATURES * knot;
        float drain = layer(to_curves, WIDTH, COEFFICIENTS + LOOSE, j + LOOSE, state, 0)
            + layer(to_own, FEATURES, 2, 1, own, 0);
        value += layer(to_own, FEATURES, 2, 0, own, 0)
            + drain * product(near, points, LOOSE, knot, p, 3) / inside_around[knot];
      }
      value *= j >= 2 * STIFF && j < FIRST_OFFSET ? 0.2f * 0.3f : 0.3f;
      scratch[j] = j < STIFF ? exp(0.7f * tanh(value)) : value;
    }
    WAIT;
    EACH(i, points) {
      float by[5];
      for (int factor = 0; factor < 5; factor++) {
        by[factor] = product(stiff, STIFF, points, i, scratch + factor * STIFF, 1);
      }
      float a = p[3 * i];
      float q = p[3 * i + 1];
      p[3 * i] = a * (by[0] + by[2] * a + by[3] * q) + q * (by[1] + by[4] * q)
          + product(loose, LOOSE, points, i, scratch + FIRST_OFFSET, 1);
    }
    WAIT;
    float squares = 0;
    float count = 0;
    for (int i = 0; i < points; i++) {
      squares += seen[i] * p[3 * i] * p[3 * i];
      count += seen[i];
    }
    float size = rsqrt(squares / count + 1e-9f);
    WAIT;
    EACH(i, points) p[3 * i] *= size;
    EACH(j, COEFFICIENTS) answers[pass * COEFFICIENTS + j] = size * scratch[j];
    WAIT;
  }

  block(inner, outer, 2, state, scratch);
  level(state, state);
  EACH(i, FACTS) answers[PASSES * COEFFICIENTS + i] = layer(to_facts, WIDTH, FACTS, i, state, 0);
}
