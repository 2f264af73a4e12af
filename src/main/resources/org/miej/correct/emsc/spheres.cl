// Exact Qsca, as SphereBatch has it and from its tables. A work group takes one batch of sizes, under
// one pair of a mean index and a height of k. A float2 is a complex number.

// Keeps the recurrence of a clear sphere off its poles.
#define LEAST_LOSS 1e-12f

float2 over(float2 a, float2 b) {
  return (float2)(a.x * b.x + a.y * b.y, a.y * b.x - a.x * b.y) / dot(b, b);
}

// The weighted, squared size of the coefficient (u psi - psi') / (u xi - xi').
float term(__global const float *table, float2 u) {
  float2 top = u * table[0] - (float2)(table[LANES], 0);
  float2 bottom = u - (float2)(table[2 * LANES], table[3 * LANES]);
  return dot(top, top) / dot(bottom, bottom);
}

// For the sphere whose constants begin here.
float scattering(__global const float *own, int orders, float n, float k) {
  float2 square = (float2)(n * n - k * k, 2 * n * k + LEAST_LOSS);
  float inside = fmax(1.0f, sqrt(n * n + k * k)) / own[0];
  float2 f = 0;
  float sum = 0;
  for (int order = (int)(inside + 4 * cbrt(inside) + 4); order >= 1; order--) {
    float2 ratio = (float2)((order + 1) * own[0], 0);
    f = ratio - over(square, f + ratio);
    if (order <= orders) {
      __global const float *table = own + LANES * (4 * order - 3);
      sum += term(table, f) + term(table, over(f, square));
    }
  }
  return sum;
}

__kernel void spheres(
    __global const float *given, __global float *curves, int bands, int radii, int absorbs,
    __global const int *starts, __global const int *radius_of, __global const int *band_of,
    __global const float *constants) {
  int pairs = radii * radii;
  int pair = get_group_id(0) % pairs;
  int batch = get_group_id(0) / pairs;
  int orders = (starts[batch + 1] - starts[batch]) / (4 * LANES);
  float index_step = given[0];
  float mean = given[1 + pair];
  float peak = given[1 + pairs + pair];
  __global const float *unit_n = given + 1 + 2 * pairs;
  __global const float *unit_k = unit_n + bands;
  for (int lane = get_local_id(0); lane < LANES; lane += get_local_size(0)) {
    __global const float *own = constants + starts[batch] + lane;
    int band = band_of[batch * LANES + lane];
    float value;
    if (absorbs || index_step == 0) {
      value = scattering(own, orders, mean + peak * unit_n[band], absorbs * peak * unit_k[band]);
    } else {
      float place = (mean - 1 + peak * unit_n[band]) / index_step;
      float node = trunc(place);
      value = mix(
          scattering(own, orders, 1 + node * index_step, 0),
          scattering(own, orders, 1 + (node + 1) * index_step, 0),
          place - node);
    }
    curves[(pair * radii + radius_of[batch * LANES + lane]) * bands + band] = value;
  }
}
