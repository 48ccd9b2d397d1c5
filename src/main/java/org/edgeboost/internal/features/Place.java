package org.edgeboost.internal.features;

import java.io.Serializable;

/**
 * A point as the value of a feature.
 *
 * @param geographic whether it is on the globe, where the coordinates are metres from its centre
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Place(boolean geographic, double[] coordinates) implements Serializable {
  private static final double EARTH_RADIUS = 6_371_000;

  /** In three dimensions, neither the 180th meridian nor a pole is a border. */
  public static Place onGlobe(double latitude, double longitude, double height) {
    double radius = EARTH_RADIUS + height;
    double fromAxis = radius * StrictMath.cos(Math.toRadians(latitude));
    return new Place(
        true,
        new double[] {
          fromAxis * StrictMath.cos(Math.toRadians(longitude)),
          fromAxis * StrictMath.sin(Math.toRadians(longitude)),
          radius * StrictMath.sin(Math.toRadians(latitude))
        });
  }
}
