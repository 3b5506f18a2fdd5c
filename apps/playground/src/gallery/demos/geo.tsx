import { AreaIndex, coordinateSystem, distanceKm, NearestIndex } from "@ism/geo";
import { demo, Figures, Sketch, slider } from "../kit/index.js";
import { boroughs, credit, substationPoints, substations } from "../kit/london.js";

const nationalGrid = coordinateSystem("EPSG:27700");
const areas = boroughs.features;
const boroughIndex = new AreaIndex(areas.map(({ geometry }) => geometry));
const substationIndex = new NearestIndex(substationPoints);

export default demo({
  about: "Move a British National Grid reference, and find its borough and nearest substation.",
  credit,
  controls: {
    easting: slider("Easting", 545_000, { min: 504_000, max: 561_000, step: 500, unit: "m" }),
    northing: slider("Northing", 164_000, { min: 156_000, max: 200_000, step: 500, unit: "m" }),
  },
  draw({ easting, northing }) {
    const [lon, lat] = nationalGrid.toWgs84(easting, northing);
    const borough = boroughIndex.find(lon, lat); // -1 if it is in none
    const nearest = substations[substationIndex.find(lon, lat)];

    const found = {
      "Longitude, latitude": `${lon.toFixed(4)}, ${lat.toFixed(4)}`,
      "Nearest substation": `${distanceKm(lon, lat, nearest.lon, nearest.lat).toFixed(2)} km`,
      Borough: areas[borough]?.properties.name ?? "None",
    };
    return (
      <>
        <Figures of={found} />
        <Sketch
          title="The point among London's substations"
          areas={areas}
          chosen={borough}
          dots={substations}
          pin={[{ lon, lat }, nearest]}
        />
      </>
    );
  },
});
